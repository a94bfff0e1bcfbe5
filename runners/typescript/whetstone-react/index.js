const { Component, createElement } = require("react");
const { create } = require("react-test-renderer");

/** Without a boundary, React would report an error later, during some other test. */
class Boundary extends Component {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  componentDidCatch(error) {
    this.props.errors.push(error);
  }

  render() {
    return this.state.failed ? null : this.props.children;
  }
}

const textOf = (node) => (typeof node === "string" ? node : (node?.children ?? []).map(textOf).join(""));

exports.render = (first) => {
  const root = create(null);
  const errors = [];
  function act(change) {
    root.unstable_flushSync(change);
    if (errors.length > 0) throw errors[0];
  }
  const update = (element) => act(() => root.update(createElement(Boundary, { errors }, element)));
  update(first);
  return { update, act, text: () => [root.toJSON()].flat().map(textOf).join("") };
};
