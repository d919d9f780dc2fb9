const WARNING_SECONDS = 300;
const LONGEST_SHOWN = 24 * 3600;

export function showClock(msLeft: number, isClosed: boolean): void {
  const clock = document.querySelector<HTMLElement>(".clock");
  const warning = document.getElementById("time-warning");
  if (!clock || !warning) return;
  const left = Math.ceil(msLeft / 1000);
  clock.hidden = left > LONGEST_SHOWN;
  // It may have been finished on another device, with time to spare.
  const over = isClosed ? "Closed" : "Time is up";
  clock.textContent = left > 0 ? `${clockText(left)} left` : over;
  clock.classList.toggle("short", left <= WARNING_SECONDS);
  const spoken =
    left <= 0 ? `${over}.` : left <= WARNING_SECONDS ? "Less than five minutes are left." : "";
  if (warning.textContent !== spoken) warning.textContent = spoken;
}

function clockText(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  const hours = Math.floor(seconds / 3600);
  return `${hours > 0 ? `${hours}:` : ""}${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
