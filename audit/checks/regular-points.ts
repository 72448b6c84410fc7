// `regular: true` lets the solver step across a singular point, so a false promise would give wrong numbers.
import { examine, type Finding } from "../findings.js";
import type { Pair } from "../reference/numbers.js";
import { depthOf } from "../reference/summation.js";
import type { Survey } from "../reference/survey.js";
import { distance, taylorTerms, transport } from "../reference/transport.js";
import { atSamples, sizesOf, type Tally } from "./samples.js";
import { isSound } from "./starts.js";

// A Taylor series that is centred this close to the point falls by about a digit an order if the solution is regular
// there. A pole or a branch point leaves terms that hardly fall at all.
const SHARE = 1 / 12;
const ORDER = 22;
const TOLERANCE = 1e-15;

function checkPoint(survey: Survey, name: string, point: Pair, tally: Tally): void {
  const index = survey.reading.charts.findIndex((_, k) => isSound(survey, k));
  const distances = survey.singularPoints().map((other) => distance(other, point));
  const [, nearest = Infinity] = distances.sort((a, b) => a - b);
  if (index < 0) tally.obstacle = `the point ${name} was not examined, since no start is sound`;
  if (nearest <= 1e-13 * Math.abs(point.re)) tally.obstacle = `the point ${name} meets another in every sample`;
  if (tally.obstacle) return;

  const meeting = survey.meetingPoint();
  const centre = { re: point.re, im: point.im + survey.side * Math.min(SHARE * nearest, Math.abs(meeting.im)) };
  const { rows } = survey.system();
  const termAt = taylorTerms(
    rows,
    transport(rows, survey.singularPoints(), survey.arrival(index), meeting, centre),
    centre,
    point,
  );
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
  return printed.singularPoints.flatMap((point) => {
    const { name, regular, hasChart } = point;
    if (!regular || hasChart) return [];
    return examine("starts", printed.name, () =>
      atSamples(
        surveys,
        (survey, tally) => {
          // The solution is real on part of the axis, so the other half plane is a mirror image.
          for (const root of survey.rootsOf(point))
            if (survey.side * root.im >= 0) checkPoint(survey, name, root, tally);
        },
        () => `the solution is regular at the point ${name}, as the spec says`,
      ),
    );
  });
}
