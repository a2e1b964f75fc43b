export { AutoDashboard, type AutoDashboardProps } from '@imkit/auto';
