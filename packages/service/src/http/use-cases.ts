import * as members from "../administration/members.ts";
import * as positions from "../administration/positions.ts";
import * as tokens from "../administration/tokens.ts";
import * as approaches from "../consultations/approaches.ts";
import * as correspond from "../consultations/correspond.ts";
import * as decisions from "../consultations/decide.ts";
import { furnishElements, previewElements, requestData } from "../consultations/exchange-data.ts";
import * as opening from "../consultations/open-consultation.ts";
import * as consultationViews from "../consultations/view-consultation.ts";
import * as documents from "../files/order-document.ts";
import * as readings from "../files/readings.ts";
import { upload } from "../files/uploads.ts";
import * as account from "../identity/account.ts";
import * as signIn from "../identity/sign-in.ts";
import * as installation from "../installation.ts";
import * as inbox from "../notices/inbox.ts";
import * as advances from "../stations/advance-station.ts";
import { fileStation, reviseStation } from "../stations/file-station.ts";
import * as stationViews from "../stations/view-station.ts";
import { trails } from "../trails.ts";
import type { UseCases } from "../use-case.ts";
import { getOpenApi } from "./openapi.ts";

/** A use case has its route's name. The type fails if a route has none. */
export const USE_CASES: UseCases = {
  ...installation,
  getOpenApi,
  ...signIn,
  ...account,
  ...inbox,
  ...members,
  ...tokens,
  ...positions,
  fileStation,
  reviseStation,
  ...advances,
  ...stationViews,
  ...opening,
  ...approaches,
  requestData,
  answerRequest: furnishElements,
  disclose: furnishElements,
  previewAnswer: previewElements,
  previewDisclosure: previewElements,
  ...correspond,
  ...decisions,
  ...consultationViews,
  ...trails,
  upload,
  ...readings,
  ...documents,
};
