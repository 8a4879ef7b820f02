import { sendWelcome } from '../../../welcome.jsx';

export async function POST() {
  return Response.json(await sendWelcome());
}
