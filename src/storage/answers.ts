// A yes or a no that the user gives once, for every tab and every project on this origin.

const keyOf = (question: string) => `ol-ground:answer:${question}`;

export function recallAnswer(question: string): boolean | undefined {
  try {
    const answer = localStorage.getItem(keyOf(question));
    return answer === null ? undefined : answer === 'yes';
  } catch {
    return undefined;
  }
}

export function rememberAnswer(question: string, isYes: boolean): void {
  try {
    localStorage.setItem(keyOf(question), isYes ? 'yes' : 'no');
  } catch {
    // Where nothing can be stored, the question is asked again after a reload.
  }
}
