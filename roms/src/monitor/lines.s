; Reading a line into IN. Every routine here goes on until Return.
; Out: the line ends with the Return at IN,X. Clobbers A, Y.

WARN_LENGTH = 248               ; a line this long beeps at every key

        section monitor_high

        anchor NOTCR
        lda IN,x
        cmp #K_RETURN
        jeq CROUT1
        tay
        iny
        cpy #K_SPACE + 1        ; Delete has wrapped round, and counts as a control key
        bcs @echo
        jsr_internal TO_EDIT
        tay
        jeq BCKSPC
        bne @keep
@echo:  jsr COUT
@keep:  cpx #WARN_LENGTH

; These take the line as holding X + 1 characters already. WAITRET beeps too if carry is set.
        anchor WAITRET
        jcc NOTCR1
        anchor BELLRET
        jsr BELL
        anchor NOTCR1
        inx
        jne NXTCHAR
        anchor CANCEL
        lda #K_BACKSLASH
        jsr COUT

        anchor GETLNZ
        jsr CROUT
        anchor GETLN
        lda PROMPT
        anchor GETLN0
        jsr COUT
        anchor GETLN1
        ldx #1                  ; which BCKSPC takes back
        anchor BCKSPC
        txa
        jeq GETLNZ
        dex

; The right arrow stands for the character under the cursor.
        anchor NXTCHAR
        jsr RDCHAR
        cmp #K_RIGHT
        jne ADDINP
        jsr_internal TO_PICK

        entry CAPTST, ADDINP
        anchor ADDINP
        sta IN,x
        jmp NOTCR

; Echo the control key at IN,X, unless it is a code of the 80-column firmware.
; Out: A = 0 to go on with BCKSPC, or else to keep the key. Clobbers Y.
        section monitor_far
line_edit:
        lda IN,x
        cmp #K_DELETE
        beq line_erase
        bit VMODE
        bmi @echo
        cmp #K_DOWN + 1
        bcs @obey
@echo:  jsr far_cout
@obey:  lda IN,x
        cmp #K_CTRL + 'X'
        beq @cancel
        eor #K_LEFT
        rts
@cancel:
        lda #K_BACKSLASH
        jsr far_cout
        lda #0
        tax                     ; so BCKSPC starts a new line
        rts

; Delete is the left arrow, but it also blanks the character and stops at the prompt.
line_erase:
        txa
        beq @prompt
        lda #K_LEFT
        jsr far_cout
        jsr dis_space
        lda #K_LEFT
        jsr far_cout
        dex
@prompt:
        inx                     ; which BCKSPC takes back
        lda #0
        rts
