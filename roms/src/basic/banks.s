; The crossings between the ROM banks, and the second bank's interrupts.
;
; A program may run a copy of the first bank in the language card. The card then
; gives way to the ROM for as long as the second bank runs. Its switches are
; written, not read, which leaves its write protection as it is.

        section basic_both

; Go on at the address on the stack, in the second bank. Keeps every register.
enter_bank2:
        php
        bit RDLCRAM
        bmi @hide_card
        lsr FAR_CARD
@hidden:
        plp
        sta SETROMBANK2
        rts
@hide_card:
        sec
        ror FAR_CARD
        bit RDLCBNK2
        bmi @card_bank2
        sta LCWRITE1
        bpl @hidden
@card_bank2:
        sta LCWRITE2
        bmi @hidden

; Go on at the address on the stack, in the first bank. Keeps every register.
leave_bank2:
        sta CLRROMBANK2
        php
        bit FAR_CARD
        bpl @done
        bit RDLCBNK2
        bmi @card_bank2
        sta LCRAM1
        bpl @done
@card_bank2:
        sta LCRAM2
@done:  plp
        rts

; Where an interrupt of the second bank returns to.
resume_bank2:
        jsr enter_bank2
        rti

        section basic

; Where pass_interrupt sends an IRQ or a BRK.
first_bank_irq:
        jmp ($FFFE)

        section basic_far

; The end of jmp1 and jsr1.
leave_with_far_a:
        lda FAR_A
        far_rts

; Code in both banks raises its errors through ERROR.
        entry BANK2 + ERROR
        jmp1 raise

; Under the frame of an interrupt, build one that returns to resume_bank2 with
; interrupts still off, and go to the first bank's `handler`. Keeps A, X and Y.
.macro pass_interrupt handler
        pha                     ; room for the two addresses and P
        pha
        pha
        pha
        pha
        pha
        txa
        pha
        tsx
        lda #>resume_bank2
        sta STACK + 7,x
        lda #<resume_bank2
        sta STACK + 6,x
        lda #%00100100          ; I set, B clear
        sta STACK + 5,x
        lda #>(handler - 1)
        sta STACK + 4,x
        lda #<(handler - 1)
        sta STACK + 3,x
        pla
        tax
        pla
        far_rts
.endmacro

; The second bank's handlers and vectors.
bank2_nmi:
        pass_interrupt NMI
bank2_irq:
        pass_interrupt first_bank_irq

        at BANK2 + $FFFA
        .word bank2_nmi
        .word RESET             ; never read: Reset brings the first bank back
        .word bank2_irq

        section basic_both

; The gates through which BASIC enters the second bank.
far_cold_start:
        far_jmp set_up
        entry TOKENISE
far_tokenise:
        far_jmp tokenise_and_return
        entry EDITLINE
far_edit_line:
        far_jmp edit_line
        entry RELINK
        far_jmp relink
        entry RELINK3
        far_jmp link_and_prompt
far_collect_garbage:
        far_jmp collect_garbage
far_note_stop:
        far_jmp note_stop
far_make_simple:
        far_jmp make_simple
far_make_array:
        far_jmp make_array
        entry DO_DEL
del_statement:
        far_jmp delete_lines
        entry DO_LIST
list_statement:
        far_jmp list_lines
        entry DO_ONERR
onerr_statement:
        far_jmp set_handler
        entry HANDLERR
trap:
        far_jmp go_to_handler
        entry BLTU2
far_move_up:
        far_jmp move_up
        entry DO_DEF
def_statement:
        far_jmp define_function
        entry DO_INPUT
input_statement:
        far_jmp ask_for_items
        entry DO_GET
get_statement:
        far_jmp get_keys
bad_item:
        far_jmp refuse_item
        entry DO_DIM
dim_statement:
        far_jmp dimension
new_text:
        far_jmp empty_text
        entry DO_VAL
val_function:
        far_jmp read_value
        entry DO_RESUME
resume_statement:
        far_jmp try_again
