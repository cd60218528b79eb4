#!/usr/bin/env node
// The root package's command. It is a committed file so that it can be linked before any build.
import '../dist/cli/index.js';
