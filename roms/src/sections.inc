; Where code goes: at a fixed address, or in a section, which tools/linker/ flows round the
; fixed code.
;
;               section basic           ; what follows floats
;               entry CRDO              ; $DAFB leads to the next line
;       print_return:
;               ...
;               entry OUTDO, print_char ; $DB5C leads to that label
;               anchor HOME             ; what follows lies at $FC58, as far as there is room
;               at OUTQST               ; what follows stays at $DB5A, whatever else is added
;
; The linker may cut a section between any two instructions, and then adds a JMP and lengthens
; the branches across the cut. So in a section:
;
;   - a branch reaches only labels of the same section, so use `jeq` and its like for the rest;
;   - cycles can be counted only in a routine that is `timed`;
;   - a label belongs to the byte after it, so it cannot mark the end of a table;
;   - data stays in one piece, up to the next instruction or `table`.

; Addresses in the second ROM bank are written BANK2 + address after `at`. The labels of a
; section have 16 bits in either bank.
BANK2 = $10000

IN_FIRST  = %01
IN_SECOND = %10
IN_BOTH   = %11                 ; the same bytes at the same addresses

; The linker finds the sections by these names. A section is first assembled at NAME_DRAFT,
; and then moved to what is free from NAME_FROM to NAME_TO in the banks NAME_BANKS.
BASIC_DRAFT        = $1000
BASIC_FROM         = $D000
BASIC_TO           = $F7FF
BASIC_BANKS        = IN_FIRST

BASIC_FAR_DRAFT    = $3800
BASIC_FAR_FROM     = $D000
BASIC_FAR_TO       = $FFF9
BASIC_FAR_BANKS    = IN_SECOND

BASIC_BOTH_DRAFT   = $6800
BASIC_BOTH_FROM    = $D000
BASIC_BOTH_TO      = $F7FF
BASIC_BOTH_BANKS   = IN_BOTH

MONITOR_DRAFT      = $8000
MONITOR_FROM       = $F882
MONITOR_TO         = $FFF9
MONITOR_BANKS      = IN_FIRST

MONITOR_HIGH_DRAFT = $8800
MONITOR_HIGH_FROM  = $FB3D
MONITOR_HIGH_TO    = $FFF9
MONITOR_HIGH_BANKS = IN_FIRST

EXPANSION_DRAFT    = $9000
EXPANSION_FROM     = $C800
EXPANSION_TO       = $CEFF
EXPANSION_BANKS    = IN_FIRST

LAST_PAGE_DRAFT    = $9800
LAST_PAGE_FROM     = $CF00
LAST_PAGE_TO       = $CFFE
LAST_PAGE_BANKS    = IN_FIRST

SLOT_3_DRAFT       = $9A00
SLOT_3_FROM        = $C300
SLOT_3_TO          = $C3FF
SLOT_3_BANKS       = IN_FIRST

INTERNAL_DRAFT     = $9C00
INTERNAL_FROM      = $C400 - $200 * MODEL_IIC   ; on a IIe, slot 3's page would take $C800
INTERNAL_TO        = $CEFF
INTERNAL_BANKS     = IN_FIRST

MONITOR_FAR_DRAFT  = $A400
MONITOR_FAR_FROM   = $C100
MONITOR_FAR_TO     = $CFFE
MONITOR_FAR_BANKS  = IN_SECOND

DRAFTS_END         = $B800      ; the notes of `anchor`, `timed` and `quick` follow

; How far the draft of each section has got.
basic        .set BASIC_DRAFT
basic_far    .set BASIC_FAR_DRAFT
basic_both   .set BASIC_BOTH_DRAFT
monitor      .set MONITOR_DRAFT
monitor_high .set MONITOR_HIGH_DRAFT
expansion    .set EXPANSION_DRAFT
last_page    .set LAST_PAGE_DRAFT
slot_3       .set SLOT_3_DRAFT
internal     .set INTERNAL_DRAFT
monitor_far  .set MONITOR_FAR_DRAFT
linker_notes .set DRAFTS_END

.macro leave_section
.if * < BASIC_DRAFT || * >= DRAFTS_END
.elseif * < BASIC_FAR_DRAFT
basic .set *
.elseif * < BASIC_BOTH_DRAFT
basic_far .set *
.elseif * < MONITOR_DRAFT
basic_both .set *
.elseif * < MONITOR_HIGH_DRAFT
monitor .set *
.elseif * < EXPANSION_DRAFT
monitor_high .set *
.elseif * < LAST_PAGE_DRAFT
expansion .set *
.elseif * < SLOT_3_DRAFT
last_page .set *
.elseif * < INTERNAL_DRAFT
slot_3 .set *
.elseif * < MONITOR_FAR_DRAFT
internal .set *
.else
monitor_far .set *
.endif
.endmacro

; Go on with a section.
.macro section name
        leave_section
        .org name
.endmacro

; Go on at a fixed address.
.macro at address
        leave_section
        .org address
.endmacro

; Make `address` lead to `target`, or else to the next line. That takes a JMP at the address,
; unless the linker can put the routine itself there.
.macro entry address, target
        .local next
after_entry .set *
        .org address
.ifblank target
        jmp next
.else
        jmp target
.endif
        .org after_entry
next:
.endmacro

; Let the next line lie at `address` in the first bank, with as much of what follows as fits before
; the next entry point. The rest floats. Code that runs on or jumps into that next entry point
; needs no JMP, so anchors may be as close as their instructions allow.
.macro anchor address
        .local next
after_entry .set *
        .org linker_notes
        .word next, address
linker_notes .set linker_notes + 4
        .org after_entry
next:
.endmacro

; Keep the routine that follows in one piece and in one page, so that its cycles can be counted.
.macro timed
        anchor 0
.endmacro

; The same, but only while the section has room for that. Otherwise it may be cut like any other.
.macro quick
        anchor 1
.endmacro

; Branches to any address. Each takes five bytes, or two where anchored code can reach its target.
.macro jeq address
        bne * + 5
        jmp address
.endmacro

.macro jne address
        beq * + 5
        jmp address
.endmacro

.macro jcs address
        bcc * + 5
        jmp address
.endmacro

.macro jcc address
        bcs * + 5
        jmp address
.endmacro

.macro jmi address
        bpl * + 5
        jmp address
.endmacro

.macro jpl address
        bmi * + 5
        jmp address
.endmacro

; Say that the branch before is always taken.
.macro always
        table
.endmacro

; Begin data that need not lie next to what comes before it.
.macro table
        .org * + 1
.endmacro

        .org 0                  ; in no section
