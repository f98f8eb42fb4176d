; Five-byte floating point. See entries.inc for how to call it.
;
; Programs print and compare the results of + - * /, so these cut and round
; where Applesoft does: work is done in 40 bits and what falls below them is
; dropped, and a value is rounded to 32 bits when it is stored or becomes a
; left operand. The functions go their own way, as accurately as they can.
;
; The arithmetic lies in both ROM banks, and the functions in the second.

f_BIAS = $80            ; the exponent of 0.5 up to 1; f_BIAS + n has n whole bits

        .include "constants.s"
        .include "series.s"
        .include "move.s"
        .include "stack.s"
        .include "normalise.s"
        .include "compare.s"
        .include "add.s"
        .include "multiply.s"
        .include "divide.s"
        .include "whole.s"
        .include "parse.s"
        .include "print.s"
        .include "polynomial.s"
        .include "logarithm.s"
        .include "power.s"
        .include "trigonometry.s"
        .include "random.s"
