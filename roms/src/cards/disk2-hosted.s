; The reader for a boot sector that copies the page's own and patches the copy in the middle. The
; emulator lays it over $Cn5C-$CnEA and reads the sectors: see cards/disk_ii/boot_page.py.
;
; ProDOS's boot block copies from $Cn5E or $Cn63, and enters at $Cn63 with a byte on the stack. It
; patches $Cn66 to $CnA5, and $CnD4. Protected disks change the marks, in the first of those runs.
; So nothing that runs lies there.

        .include "disk2.inc"

ASKING = $A5        ; in SCRATCH, until the emulator has read the sector

; In: X = 16 * slot, TRACK, SECTOR and TARGET. Out: the same X, Y = 0, HEAD = TRACK.
        .org CARD + $5C
        nop
        php
        .res 5, $EA
        clv
        bvc read

        .org CARD + $A6
read:   pla
ask:    ldy #0
pause:  .repeat 2           ; 4,900 cycles, so that no frame has many sectors to read
        pha
        pla
        .endrepeat
        dey
        bne pause
        lda TRACK
        sta HEAD
        lda #ASKING
        sta SCRATCH
        sta READING,x
        cmp SCRATCH
        beq ask             ; for ever, as a real reader does
        bne done

        .org CARD + $EB
done:
