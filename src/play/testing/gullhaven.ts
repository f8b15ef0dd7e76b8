/** The lines that play the sample's quest from its command to its end. */
export const GULLHAVEN_ROUTE = [
  ...['::ferry', '', '', '3', '', '3'],
  ...['/talk Harbour clerk', '', '', '', '', '1', '3', '', '', '3'],
  ...['/talk Keeper Orla', 'hi', 'lamp', 'bye'],
  '/wait 60000',
];
