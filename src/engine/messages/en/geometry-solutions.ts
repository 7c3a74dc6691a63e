export const geometrySolutions = {};
