// Usage: count.js <failed steps> <vitest JSON report>…   A skipped test counts as failed.
import { existsSync, readFileSync } from 'node:fs';

const [failedSteps, ...reports] = process.argv.slice(2);
const failures = [];
let passed = 0;

for (const report of reports) {
  if (!existsSync(report)) {
    failures.push(`no results in ${report}`);
    continue;
  }
  for (const { name, status, assertionResults } of JSON.parse(readFileSync(report, 'utf8')).testResults) {
    const others = assertionResults.filter((test) => test.status !== 'passed');
    passed += assertionResults.length - others.length;
    failures.push(...others.map((test) => `${test.status}: ${test.fullName}`));
    if (status === 'failed' && others.length === 0) failures.push(`failed outside its tests: ${name}`);
  }
}

const failed = failures.length + Number(failedSteps);
for (const failure of failures) console.log(failure);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
