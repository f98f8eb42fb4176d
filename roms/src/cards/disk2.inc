; What the Disk II's pages share. cards/disk_ii/boot_page.py says when each of them shows.

        .include "cards.inc"

; The switches, to be indexed by 16 * slot.
STEPPER  = $C080
MOTOR_ON = $C089
DRIVE_1  = $C08A
LATCH    = $C08C
READING  = $C08E    ; a store here also signals to the emulator

TARGET   = $26      ; where the next sector goes
INDEX    = $2B      ; 16 * slot
AWAITED  = SCRATCH  ; DATA_MARK after the right address field, and otherwise less than any nibble
SECTOR   = $3D      ; the physical sector wanted
HEAD     = $40      ; the track that was last read
TRACK    = $41      ; the track wanted

DATA_MARK = $AD
SWEEPS    = 22      ; of two tracks each

; Every page opens with this. At its last instruction the emulator shows the page that suits the
; disk, and the CPU goes on in that one.
; Out: A = X = INDEX = 16 * slot.
.macro begin_boot
        .org CARD
        signature
        stx SCRATCH         ; $Cn07 is $3C: no SmartPort
        own_page
        page_to_index
        stx INDEX
        sta READING,x
.endmacro

; Start drive 1. Touching the stepper's eight switches from the last to the first turns each magnet
; on and off in the order that draws the head outwards, until it rests against its stop. Magnet 0
; stays on, and a protection check that times the first seek counts on that.
; In: X = 16 * slot. Out: Y = 0. Clobbers A and X.
.macro head_to_track_0
        .local sweep
        cmp DRIVE_1,x
        cmp MOTOR_ON,x
        ldy #SWEEPS * 8
sweep:  tya
        and #7
        ora INDEX
        tax
        cmp STEPPER,x
        dey
        bne sweep
.endmacro

; In: X = 16 * slot. Out: A = the next nibble.
.macro nibble
:       lda LATCH,x
        bpl :-
.endmacro

; Wait for the $D5 $AA that opens a field.
; In: X = 16 * slot. Out: A = the mark that follows them. Clobbers Y.
.macro next_mark
        .local older, newer
older:  tya
newer:  ldy LATCH,x
        bpl newer
        cpy #$AA
        bne older
        cmp #$D5
        bne older
        nibble
.endmacro

; Out: A = A EOR the next nibble's entry in `values`, which undoes the disk's running checksum.
; In: X = 16 * slot. Clobbers Y.
.macro decoded values
:       ldy LATCH,x
        bpl :-
        eor values,y
.endmacro
