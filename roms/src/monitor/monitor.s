; The Monitor and the 80-column firmware.
;
;   $FB3D-$FFFF   section monitor_high: text input and output
;   $F800-$FFFF   section monitor: whatever else must be quick, or must see the cards
;   $C800-$CEFF   section expansion: the screen routines, interrupts and the 80-column firmware
;   $CF00-$CFFE   section last_page: what seldom runs of those
;   $C400-$CEFF   section internal: what the Monitor alone reaches there; on a IIc, from $C220 on
;   $C300-$C3FF   section slot_3: the 80-column card's page
;   $C220         the way to the second bank
;   $C100, $C200, $C400   the IIc's ports
;   second bank, $C100-$CFFF   section monitor_far: tables, and code that seldom runs
;
; Three rules keep it working wherever programs put it:
;
; - They copy $F800-$FFFF into the language card, so it uses nothing in $D000-$F7FF.
; - They then reuse $F800-$FB3C, so text input and output use nothing there.
; - They call slot 3 with the card switched in, so $C100-$CFFF uses nothing above it while it
;   prints or reads.
;
; To add an entry point, name its address in inner_entries.inc, and write `entry NAME` or
; `anchor NAME` before the code that it leads to (see sections.inc). New code that need not be quick
; goes into the second bank, after `cold_entry NAME` (see cold_entry.s).

        .include "constants.inc"
        .include "macros.inc"
        .include "inner_entries.inc"
        .include "service_entries.inc"

        .include "crossings.s"
        .include "cold_entry.s"
        .include "window.s"
        .include "entry_map.s"
        .include "rows.s"
        .include "lores.s"
        .include "text.s"
        .include "cursor.s"
        .include "print.s"
        .include "keys.s"
        .include "lines.s"
        .include "hooks.s"
        .include "timing.s"
        .include "reset.s"
        .include "break.s"
        .include "parser.s"
        .include "commands.s"
        .include "ranges.s"
        .include "disassembler.s"
.if HAS_SERVICES
        .include "services.s"
.endif
.if MODEL_IIC
        .include "ports.s"
.endif

        .include "../columns80/card.s"
        .include "../columns80/auxiliary.s"

        section expansion
        .include "screen.s"
        .include "scrolling.s"
        .include "interrupts.s"
        .include "../columns80/output.s"
        .include "../columns80/keyboard.s"
        .include "../columns80/width.s"
        .include "../columns80/pascal.s"

        section monitor_far
        .include "escape.s"
        .include "opcodes.s"
        .include "decoder.s"
        .include "listing.s"
        .include "assembler.s"
        .include "startup.s"
        .include "../columns80/rearranging.s"
