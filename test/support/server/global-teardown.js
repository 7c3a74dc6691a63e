module.exports = () => globalThis.closeDatabaseDesk();
