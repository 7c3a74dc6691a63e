export const structureSolutions = {};
