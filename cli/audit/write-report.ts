import { mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { REPORT_MARKER } from "../../audit/report/marker.js";
import { REPORT_FILES, type Report } from "../../audit/report/report.js";
import { type Destination, openDestination } from "../output/destination.js";
import { fileError } from "../output/file-error.js";

function isForeign(file: string): boolean {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats !== undefined && !(stats.isFile() && readFileSync(file, "utf8").slice(0, 80).includes(REPORT_MARKER));
  } catch (error) {
    throw fileError(`write ${file}`, error);
  }
}

/** Throws if the report would replace anything but an earlier report. */
export function requireRoom(directory: string): void {
  if (statSync(directory, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Error(`--out: ${directory} is not a folder`);
  const foreign = REPORT_FILES.map((name) => join(directory, name)).find(isForeign);
  if (foreign) throw new Error(`${foreign} is not from an audit; move it, or choose another --out`);
}

/** All new text is on the disk before the first old file is replaced. */
export async function writeReport(directory: string, report: Report): Promise<void> {
  requireRoom(directory);
  const drafts: Destination[] = [];
  try {
    mkdirSync(directory, { recursive: true });
    for (const name of REPORT_FILES) {
      const draft = await openDestination(join(directory, name));
      drafts.push(draft);
      await draft.write(report[name]);
    }
    for (const draft of drafts) await draft.commit();
  } catch (error) {
    throw fileError(`write the report to ${directory}`, error);
  } finally {
    await Promise.all(drafts.map((draft) => draft.close()));
  }
}
