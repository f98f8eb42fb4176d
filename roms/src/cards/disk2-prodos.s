; The block driver that ProDOS's boot block is lent, so that it need not copy and patch the boot
; ROM. The emulator lays it over $Cn08-$Cn18 and reads the blocks: see cards/disk_ii/boot_page.py.

        .include "disk2.inc"

; In: COMMAND, UNIT, BUFFER and BLOCK. Out: A = an error code, with the carry set unless it is 0.
; X = 16 * slot, which some kernels take as the boot slot. Clobbers Y and SCRATCH.
; A fresh boot runs into this from $Cn00. At the store the emulator then takes the driver away, and
; the CPU goes on in `begin_boot`, just after `own_page`.
        .org CARD + $08
        ldx #0              ; the emulator fills in 16 * slot
        lda #0              ; and $Cn
        sta READING,x
pause:  dey                 ; about 9,000 cycles, so that no frame has many blocks to read
        bne pause
        lsr a
        bne pause
        lda SCRATCH         ; the error code, above a bit for the carry
        lsr a
        rts
        .assert * <= CARD + $19, error, "the boot goes on here after `begin_boot`"
