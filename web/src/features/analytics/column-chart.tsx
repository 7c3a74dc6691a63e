import type { ReactNode } from 'react';
import { useLocale } from 'react-aria-components';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import './analytics.css';

export interface Series {
  name: string;
  colour: string;
  values: number[];
}

interface Props {
  /** What the horizontal axis counts. */
  caption: string;
  categories: string[];
  series: Series[];
  format: (value: number) => string;
  /** Fixes the axis at 0 to 1. */
  isShare?: boolean;
}

const TICKS = { fill: 'var(--muted)', fontSize: 12 };

/** Columns for the eye, and the same numbers as a table for a screen reader. */
export function ColumnChart(props: Props): ReactNode {
  const { caption, categories, series, format, isShare } = props;
  const isRtl = useLocale().direction === 'rtl';
  const data = categories.map((category, index) => ({ category, index }));
  return (
    <figure className="stack tight">
      <div dir="ltr" aria-hidden>
        <BarChart
          responsive
          width="100%"
          height={220}
          data={data}
          accessibilityLayer={false}
          margin={{ top: 10 }}
          barGap={2}
          barCategoryGap="14%"
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis dataKey="category" reversed={isRtl} tick={TICKS} tickLine={false} stroke="var(--line-strong)" />
          <YAxis
            orientation={isRtl ? 'right' : 'left'}
            width={42}
            domain={isShare ? [0, 1] : undefined}
            allowDecimals={Boolean(isShare)}
            tickFormatter={format}
            tick={TICKS}
            tickLine={false}
            axisLine={false}
          />
          <Tooltip
            cursor={{ fill: 'var(--page)' }}
            formatter={(value) => format(Number(value))}
            itemStyle={{ color: 'var(--ink)' }}
          />
          {series.map(({ name, colour, values }) => (
            <Bar
              key={name}
              name={name}
              dataKey={({ index }: { index: number }) => values[index]}
              fill={colour}
              radius={[3, 3, 0, 0]}
              maxBarSize={44}
              isAnimationActive={false}
            />
          ))}
        </BarChart>
      </div>
      <ChartTable {...props} />
      <figcaption className="row apart muted small" aria-hidden>
        {caption}
        <span className="row">
          {series.map(({ name, colour }) => (
            <span key={name} className="with-icon">
              <i className="swatch" style={{ background: colour }} />
              {name}
            </span>
          ))}
        </span>
      </figcaption>
    </figure>
  );
}

function ChartTable({ caption, categories, series, format }: Props) {
  return (
    <div className="visually-hidden">
      <table>
        <thead>
          <tr>
            {[caption, ...series.map(({ name }) => name)].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {categories.map((category, index) => (
            <tr key={category}>
              <th scope="row">{category}</th>
              {series.map(({ name, values }) => (
                <td key={name}>{format(values[index] ?? 0)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
