/** The part of Node's diagnostic report that tells of memory. */
interface Report {
  readonly resourceUsage?: { readonly available_memory?: number };
  readonly javascriptHeap?: { readonly memoryLimit?: number };
  readonly userLimits?: { readonly virtual_memory_kbytes?: { readonly soft?: number | 'unlimited' } };
}

/** In bytes: what a browser's tab can count on, and the address space that Node takes for itself. */
const [IN_BROWSER, NODE_ITSELF] = [2e9, 0.9e9];

/** About how many bytes this process can still use, on its heap and beside it. Asking takes some milliseconds. */
export function availableMemory(): number {
  const { process } = globalThis as { process?: { report?: { getReport(): Report } } };
  const report = process?.report?.getReport();
  if (!report) return IN_BROWSER;
  // Despite its name, this limit is in bytes.
  const addressSpace = report.userLimits?.virtual_memory_kbytes?.soft;
  return Math.min(
    report.resourceUsage?.available_memory ?? Number.POSITIVE_INFINITY,
    2 * (report.javascriptHeap?.memoryLimit ?? IN_BROWSER),
    typeof addressSpace === 'number' ? addressSpace - NODE_ITSELF : Number.POSITIVE_INFINITY,
  );
}
