/** An angle's size as `37°07′48.88″`, with that many decimals of a second. */
function formatDms(degrees: number, decimals: number): string {
  // Rounding the whole angle first carries 59.999″ into the minutes.
  const perSecond = 10 ** decimals;
  const steps = Math.round(Math.abs(degrees) * 3600 * perSecond);
  const minutes = Math.floor(steps / (60 * perSecond));
  const seconds = ((steps % (60 * perSecond)) / perSecond).toFixed(decimals);
  const pad = (text: string) => text.replace(/^\d(?!\d)/, '0$&');
  return `${Math.floor(minutes / 60)}°${pad(String(minutes % 60))}′${pad(seconds)}″`;
}

export function formatSignedDms(degrees: number, decimals: number): string {
  const size = formatDms(degrees, decimals);
  return `${degrees < 0 && /[1-9]/.test(size) ? '−' : '+'}${size}`;
}

export function formatLatitude(degrees: number, decimals = 5): string {
  return `${formatDms(degrees, decimals)} ${degrees < 0 ? 'S' : 'N'}`;
}

export function formatLongitude(degrees: number, decimals = 5): string {
  return `${formatDms(degrees, decimals)} ${degrees < 0 ? 'W' : 'E'}`;
}

/** An azimuth from north as a quadrant bearing, such as `S 88°04′53.7″ E`. */
export function formatBearing(azimuth: number): string {
  const southward = azimuth > 90 && azimuth < 270;
  const angle = southward ? azimuth - 180 : Math.min(azimuth, 360 - azimuth);
  return `${southward ? 'S' : 'N'} ${formatDms(angle, 1)} ${azimuth > 180 ? 'W' : 'E'}`;
}
