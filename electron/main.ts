import { app, BrowserWindow, dialog, ipcMain, Menu, protocol, session } from 'electron';
import { startShell } from './shell.ts';

// No top-level await: the app would never become ready.
void startShell({ app, BrowserWindow, dialog, ipcMain, Menu, protocol, session }, process);
