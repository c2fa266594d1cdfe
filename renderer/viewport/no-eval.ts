// The content policy forbids generated code. Despite its name, this import is what lets Pixi do without it.
import 'pixi.js/unsafe-eval';
import { config } from 'zod';

config({ jitless: true });
