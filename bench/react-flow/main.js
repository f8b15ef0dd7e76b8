// What opening a graph is measured against: React Flow as it comes, with its plain nodes.
import '@xyflow/react/dist/style.css';
import { ReactFlow } from '@xyflow/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const { nodes, edges } = await (await fetch('./graph.json')).json();
const root = document.getElementById('root');
if (root) createRoot(root).render(createElement(ReactFlow, { defaultNodes: nodes, defaultEdges: edges }));
