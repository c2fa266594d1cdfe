import './no-eval.ts';
import './styles.css';
import { mount } from 'svelte';
import { listenToShell } from './actions.ts';
import App from './App.svelte';

mount(App, { target: document.body });
listenToShell();
