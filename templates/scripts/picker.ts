import { searchLive } from "./picking/live-search.js";
import { previewInPlace } from "./picking/preview.js";
import { keepTotal } from "./picking/total.js";

const picker = document.querySelector<HTMLElement>(".picker");
const total = document.querySelector<HTMLOutputElement>("#running-total");
if (picker) searchLive(picker);
if (total?.form) keepTotal(total, total.form);
previewInPlace();
