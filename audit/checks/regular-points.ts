// `regular: true` lets the solver step across a singular point, so a false promise would give wrong numbers.
import { examine, type Finding } from "../findings.js";
import type { Tree } from "../formula/tree.js";
import { depthOf } from "../reference/summation.js";
import type { Survey } from "../reference/survey.js";
import { distance, taylorTerms } from "../reference/transport.js";
import { atSamples, sizesOf, type Tally } from "./samples.js";
import { isSound } from "./starts.js";

// A Taylor series that is centred this close to the point falls by about a digit an order if the solution is regular
// there. A pole or a branch point leaves terms that hardly fall at all.
const SHARE = 1 / 12;
const ORDER = 22;
const TOLERANCE = 1e-15;

function checkPoint(survey: Survey, name: string, at: Tree, tally: Tally): void {
  const index = survey.reading.charts.findIndex((_, k) => isSound(survey, k));
  const point = { re: survey.constants.real(at).toNumber(), im: 0 };
  const distances = survey.singularPoints().map((other) => distance(other, point));
  const [, nearest = Infinity] = distances.sort((a, b) => a - b);
  if (index < 0) tally.obstacle = `the point ${name} was not examined, since no start is sound`;
  if (nearest <= 1e-13 * Math.abs(point.re)) tally.obstacle = `the point ${name} meets another in every sample`;
  if (tally.obstacle) return;

  const meeting = survey.meetingPoint();
  const centre = { re: point.re, im: survey.side * Math.min(SHARE * nearest, Math.abs(meeting.im)) };
  const start = survey.start(index);
  const { rows } = survey.system();
  const termAt = taylorTerms(rows, start.along([...survey.pathTo(start, meeting), centre]), centre, point);
  const late = Array.from({ length: depthOf(rows) }, (_, k) => termAt(ORDER + k));
  const sizes = sizesOf([termAt(0), survey.arrival(index)], 1e-6);
  sizesOf(late, 0).forEach((size, j) => {
    const equation = `the solution of the equation of ${survey.reading.spec.functions[j]}`;
    tally.compare(
      size && size / sizes[j],
      TOLERANCE,
      () => `the point ${name} is marked "regular", but ${equation} is singular there`,
    );
  });
}

/** `surveys` are those of one case. At a chart's origin, the chart's own series settles the matter. */
export function checkRegularPoints(surveys: readonly Survey[]): Finding[] {
  const [{ printed }] = surveys;
  return printed.singularPoints.flatMap(({ name, at, regular, hasChart }) => {
    if (!regular || hasChart || typeof at !== "object") return [];
    return examine("starts", printed.name, () =>
      atSamples(
        surveys,
        (survey, tally) => checkPoint(survey, name, at, tally),
        () => `the solution is regular at the point ${name}, as the spec says`,
      ),
    );
  });
}
