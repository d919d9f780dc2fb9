// For the pages that an LMS shows in its frame. Each works without this.

document.querySelector<HTMLFormElement>("form#picked")?.submit();

const finish = document.querySelector<HTMLButtonElement>("button#finish");
const lms = (window.opener ?? window.parent) as Window;
if (finish && lms !== window) {
  finish.hidden = false;
  // The message holds nothing secret, and the LMS may frame us from any of its addresses.
  finish.onclick = () => lms.postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

export {};
