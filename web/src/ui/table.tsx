import type { ReactNode } from 'react';
import './table.css';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  /** `actions` and `buttons` hide the heading and keep the column narrow. On a phone, `buttons` go under their row. */
  kind?: 'number' | 'actions' | 'buttons';
  /** Left out on a phone. */
  isMinor?: boolean;
}

interface Props<Row> {
  label: string;
  /** The first names each row. False ones are left out. */
  columns: (Column<Row> | false)[];
  rows: readonly Row[];
  rowKey: (row: Row) => string | number;
}

export function Table<Row>({ label, rows, rowKey, ...props }: Props<Row>): ReactNode {
  const columns = props.columns.filter((column) => column !== false);
  const classOf = ({ kind = '' }: Partial<Record<'kind', string>>, isMinor?: boolean) =>
    isMinor ? `${kind} minor` : kind;
  return (
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className="data-table">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.heading} scope="col" className={classOf(column, column.isMinor)}>
                <span
                  className={column.kind === 'actions' || column.kind === 'buttons' ? 'visually-hidden' : undefined}
                >
                  {column.heading}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              {columns.map((column, index) => {
                const Cell = index === 0 ? 'th' : 'td';
                return (
                  <Cell
                    key={column.heading}
                    scope={index === 0 ? 'row' : undefined}
                    className={classOf(column, column.isMinor)}
                  >
                    {column.cell(row)}
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A name over a line of detail, for a table's first column. */
export function Titled({ title, detail }: { title: ReactNode; detail?: ReactNode }): ReactNode {
  return (
    <>
      <div className="titled">
        <bdi>{title}</bdi>
      </div>
      {detail && (
        <div className="muted small">
          <bdi>{detail}</bdi>
        </div>
      )}
    </>
  );
}
