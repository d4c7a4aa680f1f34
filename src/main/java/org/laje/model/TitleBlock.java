package org.laje.model;

/** What the sheet's title block says besides the slab's title. A blank date stands for the day of printing. */
public record TitleBlock(String project, String author, String registration, String date, String revision) {
    public static final TitleBlock BLANK = new TitleBlock("", "", "", "", "");
}
