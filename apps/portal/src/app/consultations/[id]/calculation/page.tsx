import type { ReactNode } from "react";
import { ConsultationFrame, openConsultation } from "#consultation/frame.tsx";
import { RerunForm } from "#consultation/rerun.tsx";
import { StationMap } from "#map/map.tsx";
import { subjectOfConsultation } from "#map/subject.ts";
import type { PageProps } from "#page/address.ts";
import { Empty } from "#page/notice.tsx";
import { FindingsTable } from "#result/findings-table.tsx";

export default async function CalculationPage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openConsultation(props);
  const { id, offer, furnished, rerunnable } = view;
  return (
    <ConsultationFrame view={view} tab="Calculation">
      <h2>Map of what was furnished</h2>
      <StationMap subject={subjectOfConsultation(offer, furnished)} />
      <FindingsTable caption="Annex D" edition={offer.edition} findings={furnished.D} />
      <h2>Run the calculation yourself</h2>
      {rerunnable ? (
        <RerunForm id={id} edition={offer.edition} />
      ) : (
        <Empty>
          This needs B.1.a, B.1.b and C.2 for every beam. See{" "}
          <a href={`/consultations/${id}/data`}>what was furnished</a>.
        </Empty>
      )}
    </ConsultationFrame>
  );
}
