declare module 'virtual:sample' {
  const sample: import('../../project/project.ts').Project;
  export default sample;
}
