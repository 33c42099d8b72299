import type { EChartsOption } from "echarts";
import { BarChart, CustomChart, LineChart } from "echarts/charts";
import { GridComponent, MarkLineComponent, TooltipComponent } from "echarts/components";
import { type ECharts, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { saveFile } from "../api/download";
import { DataTable, TableButtons } from "../components/DataTable";
import { onResize } from "../components/fitting";
import { Card } from "../components/Layout";
import { ResultButton } from "../components/outdated";
import { cellText, fileName, heading, type Table } from "../components/table";
import { t } from "../language/t";
import { type Key, picture } from "./picture";
import { FONT } from "./theme";

use([BarChart, CustomChart, LineChart, GridComponent, MarkLineComponent, TooltipComponent, SVGRenderer]);

/** What every kind of chart takes. */
export interface Framing {
  title: string;
  note?: ReactNode;
  height?: number;
  actions?: ReactNode;
}

interface Props<Row> extends Framing {
  option: EChartsOption;
  /** The same figures. Its rows are in the order of the points, and make the tooltips. */
  table: Table<Row>;
  legend?: Key[];
  /** For a chart whose series do not share their points. */
  rowAt?(series: number, point: number): Row | undefined;
}

/** Built from elements, never from markup, so that users' text stays text. */
function tooltip<Row>({ columns }: Table<Row>, row: Row | undefined): HTMLElement {
  const list = document.createElement("dl");
  list.className = "tooltip";
  for (const column of row === undefined ? [] : columns) {
    list.appendChild(document.createElement("dt")).textContent = heading(column);
    list.appendChild(document.createElement("dd")).textContent = cellText(column, row as Row);
  }
  return list;
}

function Drawing<Row>({ chart, ...props }: Props<Row> & { chart: RefObject<ECharts | null> }) {
  const { title, option, table, rowAt, height = 240 } = props;
  const element = useRef<HTMLDivElement>(null);
  const drawn = useRef("");
  useLayoutEffect(() => {
    const created = init(element.current, null, { renderer: "svg" });
    const resize = () => {
      const { clientWidth: width = 0, clientHeight = 0 } = element.current ?? {};
      if (width !== created.getWidth() || clientHeight !== created.getHeight()) {
        created.resize();
        created.getZr().flush();
      }
      // A browser that prints without time to redraw scales the drawing instead.
      element.current?.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${clientHeight}`);
    };
    const stop = onResize(element.current as Element, resize);
    chart.current = created;
    drawn.current = "";
    return () => {
      stop();
      created.dispose();
    };
  }, [chart]);
  useLayoutEffect(() => {
    const content = JSON.stringify(option);
    if (content === drawn.current) {
      return;
    }
    drawn.current = content;
    const formatter = (hovered: { seriesIndex?: number; dataIndex: number }[]) => {
      const { seriesIndex = 0, dataIndex = -1 } = [hovered].flat()[0] ?? {};
      return tooltip(table, rowAt ? rowAt(seriesIndex, dataIndex) : table.rows[dataIndex]);
    };
    chart.current?.setOption(
      {
        animation: false,
        textStyle: { fontFamily: FONT },
        grid: { left: 4, right: 8, top: 2, bottom: 2, outerBoundsMode: "same", outerBoundsContain: "all" },
        ...option,
        tooltip: { trigger: "axis", confine: true, padding: 8, transitionDuration: 0, formatter },
      },
      // All but the tooltip, whose making has the browser lay out the page.
      { replaceMerge: ["grid", "xAxis", "yAxis", "series"] },
    );
  });
  const label = t("{title}: chart. The Table button gives its figures.", { title });
  return <div ref={element} className="drawing" style={{ height }} role="img" aria-label={label} />;
}

/** A chart in a card, with its figures as a table and both as downloads. */
export function Chart<Row>(props: Props<Row>) {
  const { title, note, table, legend = [] } = props;
  const [asTable, setAsTable] = useState(false);
  const chart = useRef<ECharts>(null);
  const saveImage = () => {
    const card = chart.current?.getDom().closest(".card");
    const texts = (all: Iterable<Element> = []) => [...all].map((each) => each.textContent).filter(Boolean);
    const image = picture(card?.querySelector(".drawing svg") as SVGSVGElement, {
      title,
      source: texts(document.querySelectorAll(".page-header h1, .page-header .title + .note")).join(" · "),
      legend,
      note: texts(card?.querySelectorAll(":scope > .note")).join(" "),
    });
    saveFile(new Blob([image], { type: "image/svg+xml" }), fileName(title, "svg"));
  };
  const actions = (
    <>
      {props.actions}
      <TableButtons title={title} table={table} asTable={asTable} onSwitch={setAsTable} />
      <ResultButton
        className="quiet"
        aria-label={t("SVG of {title}", { title })}
        disabled={asTable}
        onClick={saveImage}
      >
        SVG
      </ResultButton>
    </>
  );
  return (
    <Card title={title} note={note} actions={actions}>
      {asTable ? <DataTable title={title} {...table} tall /> : <Drawing {...props} chart={chart} />}
      {!asTable && legend.length > 1 && (
        <ul className="legend">
          {legend.map(({ name, colour, shape = "line", opacity }) => (
            <li key={name}>
              <span className={shape} style={{ color: colour, opacity }} />
              {name}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
