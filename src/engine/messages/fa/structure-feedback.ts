export const structureFeedback = {};
