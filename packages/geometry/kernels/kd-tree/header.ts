// A tree's address is that of a header of 32-bit words, at these offsets.
export const TREE_SIZE: u32 = 0;
export const TREE_WIDTH: u32 = 4;
export const TREE_DEPTH: u32 = 8;
export const TREE_SPHERICAL: u32 = 12;
export const TREE_ROWS: u32 = 16;
export const TREE_INDICES: u32 = 20;
export const TREE_BOXES: u32 = 24;
export const TREE_LEAST: u32 = 28;
export const TREE_DIAGONALS: u32 = 32;
export const TREE_RADII: u32 = 36;
export const TREE_COSTS: u32 = 40;
export const TREE_HEADER_BYTES: u32 = 44;
