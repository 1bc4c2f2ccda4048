import type { ReactElement } from 'react';
import { useCharts } from '../../state/charts';
import { dismissOutdated, notify } from '../../state/notices';
import { NumberField } from '../controls/NumberField';

function choose(accuracy: number): boolean {
  if (accuracy < 0) {
    notify({
      kind: 'error',
      text: 'Accuracy is a distance, so it cannot be negative.',
      untilEdit: true,
    });
    return false;
  }
  dismissOutdated();
  useCharts.setState({ accuracy });
  return true;
}

export function AccuracyField({ accuracy }: { accuracy: number }): ReactElement {
  return (
    <div className="row note">
      Work: moves of φ to get within
      <NumberField label="Accuracy" value={accuracy} onChange={choose} />
    </div>
  );
}
