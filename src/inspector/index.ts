export { createInspector, type Inspector, type InspectorParams } from './inspector.js';
export { createMonitor, type Metrics, type Monitor, type MonitorParams } from './monitor.js';
