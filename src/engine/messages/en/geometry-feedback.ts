export const geometryFeedback = {};
