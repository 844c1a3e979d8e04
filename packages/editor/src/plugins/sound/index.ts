import { AudioStream, AudioStreamPlayer, effect, SceneTree } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { button } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";

const WAVE = { width: 640, height: 160 };

/** Draws the loudest sample of each column. */
async function drawWave(canvas: HTMLCanvasElement, bytes: Uint8Array): Promise<void> {
  const samples = (
    await new OfflineAudioContext(1, 1, 22_050).decodeAudioData(new Uint8Array(bytes).buffer)
  ).getChannelData(0);
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { width, height } = canvas;
  pen.clearRect(0, 0, width, height);
  pen.fillStyle = getComputedStyle(canvas).color;
  for (let x = 0; x < width; x++) {
    const column = samples.subarray((x * samples.length) / width, ((x + 1) * samples.length) / width + 1);
    const peak = column.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    pen.fillRect(x, ((1 - peak) * height) / 2, 1, Math.max(1, peak * height));
  }
}

/** Puts a play button beside each property that holds a sound, and shows a sound's file as a wave. */
export default function soundPreview(editor: Editor): Cleanup {
  // A tree of its own, since the one that is edited is silent.
  const player = new SceneTree().root.addChild(new AudioStreamPlayer());
  const isPlaying = (stream: AudioStream): boolean => player.isPlaying && player.stream === stream;
  function toggle(
    stream: AudioStream,
    { volume = 1, pitchScale = 1 }: { volume?: unknown; pitchScale?: unknown } = {},
  ): void {
    if (isPlaying(stream)) return player.stop();
    Object.assign(player, {
      stream,
      volume: Number(volume) || 1,
      pitchScale: Number(pitchScale) || 1,
    }).play();
  }

  editor.addFieldButton((target, { name, kind }) => {
    const stream: unknown = kind === "resource" && Reflect.get(target, name);
    if (!(stream instanceof AudioStream)) return undefined;
    const press = (): void => toggle(stream, name === "stream" ? (target as AudioStreamPlayer) : {});
    return {
      label: "Play the sound",
      symbol: isPlaying(stream) ? "■" : "▶\ufe0e",
      isPressed: isPlaying(stream),
      press,
    };
  });
  editor.addFileEditor({
    title: "Sound",
    resourceClass: AudioStream,
    mount(element, file) {
      const [canvas, caption] = [
        html("canvas", { ...WAVE, role: "img", ariaLabel: "The sound as a wave" }),
        html("span"),
      ];
      const play = button("", () => toggle(file.resource));
      const body = html("div", {}, canvas, html("div", { className: "tm-inline" }, play, caption));
      body.style.cssText = "display:grid;gap:12px;place-content:center;height:100%;padding:16px";
      canvas.style.cssText = "max-width:100%;color:var(--tm-accent-text)";
      element.append(body);
      const stops = [
        effect(() => (play.textContent = isPlaying(file.resource) ? "Stop the sound" : "Play the sound")),
        effect(() => {
          const { data, duration } = file.resource;
          caption.textContent = `${duration.toFixed(2)} seconds`;
          if (data)
            drawWave(canvas, data.bytes).catch(
              () => (caption.textContent = "This browser cannot decode it."),
            );
        }),
      ];
      return () => (stops.forEach((stop) => stop()), player.stop());
    },
  });
  return () => player.free();
}
