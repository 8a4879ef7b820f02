import { sendWelcome } from './welcome.jsx';

sendWelcome();
