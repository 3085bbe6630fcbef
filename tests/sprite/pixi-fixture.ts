import * as PIXI from "pixi.js";
import { pixiRenderer } from "scrollreel/pixi";
import "./fixture.js";

Object.assign(window, { PIXI, pixiRenderer });
