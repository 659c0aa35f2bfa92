// The part of the library that needs Node: reading files, and campaigns on worker threads.
export { mergeCampaign } from './campaign/merge.js';
export {
  type CampaignRun,
  type CampaignStatus,
  type JobStatus,
  listCampaign,
  runCampaign,
  runShard,
} from './campaign/run.js';
export type { Campaign, CampaignOptions, JobEntry, Matrix, RunOptions, Shard, Variant } from './campaign/types.js';
export type { FitFile } from './data/types.js';
export { bundledDatasets, loadDataset, loadFit } from './node/load.js';
export { formatCampaign } from './report/campaign.js';
export type { CampaignJob, CampaignTable, CampaignValue } from './report/saved/campaign-table.js';
