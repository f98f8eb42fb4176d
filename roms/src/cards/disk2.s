; The Disk II's boot ROM: reads track 0, sector 0 to $0800 and runs it from $0801.
;
; Boot sectors rely on more than that. They call $Cn5C for further sectors, and use the variables,
; the buffer and the table below at these addresses. Some run a changed copy of the page:
;
;   - They put their own ending at $CnEF or $CnF8, so the reader's last two steps begin there.
;   - They move the buffer and the table by changing each operand that is $0300 or $02D6, so the
;     reader uses no other address in those pages.

        .include "disk2.inc"

COUNT    = HEAD     ; while a sector is being read
PAIRS    = $0300    ; 86 values, each the low two bits of three bytes; the first is last
SIXES    = $0356    ; for each nibble less $80, the six bits that it stands for

PAIR_COUNT   = 86
ADDRESS_MARK = $96
APART        = TRACK - SECTOR

        begin_boot
        head_to_track_0
        sty TARGET
        sty SECTOR
        sty TRACK

; Number the data nibbles: those with two ones in a row below bit 7, and at most one pair of zeros.
        ldx #3
table:  txa
        sta SCRATCH
        lsr a
        and SCRATCH
        beq @next
        txa
        eor #$7F
        sta SCRATCH
        lsr a
        and SCRATCH         ; a bit for each pair of zeros
        sta SCRATCH
        dec SCRATCH
        and SCRATCH         ; without the lowest
        bne @next
        tya
        sta SIXES,x
        iny
@next:  inx
        bpl table
        nop
        ldx INDEX
        lda #>BOOT

; `read`, to page A.
        .org CARD + $5A
        sta TARGET + 1

; Read sector SECTOR of TRACK to TARGET, then the following ones to the following pages while
; SECTOR is less than the byte at $0800. Then go to $0801.
; In: X = 16 * slot. Out: the same X, A = SECTOR, Y = 0, HEAD = TRACK;
; SECTOR and TARGET are stepped on.
; Boot sectors also enter at $Cn5D, and at $Cn5E with a byte on the stack.
        .org CARD + $5C
        nop
        php
        sta READING,x       ; the emulator may go on in disk2-hosted.s
        pla
read:   stx AWAITED
field:  next_mark
        cmp #ADDRESS_MARK
        bne other
        lda #DATA_MARK
        sta AWAITED

; The volume, the track and the sector, each as its odd bits and then its even bits. They are
; judged as they come, since the data field may follow at once. The carry stays set.
        ldy #2 * APART
@value: nibble
        rol a
        sta HEAD
        nibble
        and HEAD
        cmp a:SECTOR,y
        beq @good
        cpy #2 * APART      ; any volume will do
        bne read
@good:  tya
        sbc #APART
        tay
        bcs @value          ; now A is no mark, so this goes on to `field`

other:  eor AWAITED
        bne field
        ldy #PAIR_COUNT
        sty COUNT
@pair:  decoded SIXES - $80
        dec COUNT
        ldy COUNT
        sta PAIRS,y
        bne @pair
@byte:  decoded SIXES - $80
        ldy COUNT
        sta (TARGET),y
        inc COUNT
        bne @byte
        decoded SIXES - $80 ; the checksum leaves 0
again:  bne read

; Shift two bits from the pairs into each byte, going through the pairs three times.
        tay
@round: ldx #PAIR_COUNT
@join:  dex
        bmi @round
        lsr PAIRS,x
        lda (TARGET),y
        rol a
        lsr PAIRS,x
        rol a
        sta (TARGET),y
        iny
        bne @join
        lda TRACK
        sta HEAD

; disk2-hosted.s goes on here too.
        .org CARD + $EB
        inc SECTOR
        inc TARGET + 1

        .org CARD + $EF
        lda SECTOR
        cmp BOOT
        ldx INDEX
        bcc again

        .org CARD + $F8
        jmp BOOT + 1

        .org CARD + $FB
        .res 5, 0           ; programs know a 16-sector Disk II by these
