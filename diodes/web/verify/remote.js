// The pyvis graph, which lives in a frame of its own, as a view that the stage can light.

export class RemoteGraph {
  onPoint = () => {};
  onPick = () => {};
  state = {};

  connect(name) {
    if (this.channel?.name === name) return;
    this.close();
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = ({ data }) => {
      if ("point" in data) this.onPoint(data.point);
      else if ("pick" in data) this.onPick(data.pick);
      else if ("key" in data)
        document.body.dispatchEvent(new KeyboardEvent("keydown", { ...data, bubbles: true }));
      else this.tell({}); // The frame has just loaded, and asks what to show.
    };
  }

  close() {
    this.channel?.close();
    this.channel = null;
  }

  tell(news) {
    this.channel?.postMessage(Object.assign(this.state, news));
  }

  light(light) {
    this.tell({ light });
  }
}
