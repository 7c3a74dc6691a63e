module.exports = () => globalThis.closeDesk();
