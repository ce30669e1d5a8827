// AssemblyScript. ../workspace.ts declares these exports for TypeScript.
export { addRows, addSquares, combine, copyRows, mixRows, mixRowsBack, transpose } from './panels';
export { climbLevel, descendLevel, reorder } from './fourier';
export { liftPanel, unliftPanel } from './lifts';
export { applyReflections, applyRotations, householderStep, implicitQl } from './eigen';
export { gatherBallots } from './gather';
export { multiply } from './multiply';
export { applyShifted } from './sparse';
