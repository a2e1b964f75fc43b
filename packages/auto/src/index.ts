export { AutoDashboard, type AutoDashboardProps } from './dashboard/auto-dashboard';
