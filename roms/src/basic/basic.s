; A BASIC that is compatible with Applesoft.
;
; Programs call hundreds of addresses inside BASIC, so its code floats between them,
; as ../sections.inc describes. To add an entry point, name it in an entries.inc
; and write `entry NAME` above the code that it leads to.
;
; A statement is entered by JSR, with CHRGET's A and flags for the character
; after its token, and returns with TXTPTR on the end of the statement.
; "(Y,A)" is the address with Y high and A low. Unless a routine says otherwise
; it clobbers A, X, Y, INDEX and PRODUCT; one that reads an expression clobbers all that
; is not part of the program's state.

        .include "../maths/zeropage.inc"
        .include "../maths/entries.inc"
        .include "../hires/zeropage.inc"
        .include "../hires/entries.inc"
        .include "zeropage.inc"
        .include "entries.inc"
        .include "codes.inc"
        .include "layout.inc"
        .include "banks.inc"
        .include "../maths/macros.inc"

        .include "entries.s"
        .include "banks.s"
        .include "tables.s"
        .include "start.s"
        .include "prompt.s"
        .include "tokeniser.s"
        .include "editor.s"
        .include "list.s"
        .include "memory.s"
        .include "bounds.s"
        .include "run.s"
        .include "branches.s"
        .include "loops.s"
        .include "errors.s"
        .include "syntax.s"
        .include "expressions.s"
        .include "operands.s"
        .include "integers.s"
        .include "variables.s"
        .include "arrays.s"
        .include "new_array.s"
        .include "user_functions.s"
        .include "strings.s"
        .include "string_functions.s"
        .include "garbage.s"
        .include "print.s"
        .include "input.s"
        .include "screen.s"
        .include "lores.s"
.if MODEL_IIC
        .include "double_lores.s"
.endif
        .include "hardware.s"

        .include "../maths/maths.s"
        .include "../hires/hires.s"
