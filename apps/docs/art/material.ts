import type { Vector } from "./pose.js";

export interface Material {
  /** Linear red, green and blue. */
  color: Vector;
  /** From 0, a mirror, to 1. */
  roughness: number;
  metal?: boolean;
  /** Coated glass, which shows what is behind it. */
  glass?: boolean;
  /** It gives light instead of taking it. */
  glow?: boolean;
  /** Grooves around the outer wall. */
  ribs?: number;
  /** Picks another material for a point, in the mesh's own space. */
  paint?(x: number, y: number, z: number): Material | undefined;
  /** Makes the mesh a shell, with this on its other side. */
  lining?: Material;
}

export const enamel: Material = { color: [0.8, 0.76, 0.68], roughness: 0.16 };
export const vermilion: Material = { color: [0.85, 0.075, 0.015], roughness: 0.14 };
export const graphite: Material = { color: [0.022, 0.021, 0.022], roughness: 0.3 };
export const steel: Material = { color: [0.8, 0.79, 0.77], roughness: 0.2, metal: true };
export const brass: Material = { color: [0.95, 0.6, 0.25], roughness: 0.25, metal: true };
