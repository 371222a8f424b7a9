package org.wearbench.data;

import java.util.List;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;

/** The attributes that say how a file is read. All are detected when they are left out. */
public final class ReadOptions {
  public static final String LAYOUT = "layout";
  public static final String SHEET = "sheet";
  public static final String ENCODING = "encoding";
  public static final String SEPARATOR = "separator";
  public static final String DECIMAL = "decimal";
  public static final String HEADER_LINE = "headerLine";
  public static final String DATE_ORDER = "dateOrder";
  public static final String START_DATE = "startDate";
  public static final String END_DATE = "endDate";
  public static final String AGE_UNIT = "ageUnit";
  public static final String FAILURE_CODE = "failureCode";
  public static final String PREVENTIVE_CODE = "preventiveCode";
  public static final String END_CODE = "endCode";
  public static final String IGNORE_CODE = "ignoreCode";

  /** Those of every kind. */
  public static final List<Parameter> COMMON =
      List.of(
          text(
              SHEET,
              "Sheet",
              "The name of the sheet of a workbook, or its number counted from 1. Left out, the first that holds data."),
          Parameter.integer(
                  HEADER_LINE,
                  "Header line",
                  "The line of the header, or 0 if there is none. Lines above it are skipped.")
              .in(Domain.closed(0, 1000))
              .optional(),
          choice(
              SEPARATOR,
              "Separator",
              "What stands between the cells of a text file; none for a single column.",
              "comma",
              "semicolon",
              "tab",
              "space",
              "bar",
              "none"),
          choice(
              DECIMAL,
              "Decimal mark",
              "The decimal mark. The other one may separate thousands.",
              "point",
              "comma"),
          text(
              ENCODING,
              "Encoding",
              "The encoding of a text file, such as windows-1251. UTF-8, UTF-16 and Windows-1252 need not be named."),
          choice(
              DATE_ORDER,
              "Date order",
              "How to read a date such as 01/02/03.",
              "day-first",
              "month-first",
              "year-first"),
          text(
              START_DATE,
              "Start date",
              "The date from which ages count, as in 2024-01-31, where the file has dates and no column gives each unit's own start."),
          text(
              AGE_UNIT,
              "Unit of ages in the file",
              "The unit of the file's ages, such as day, to have them converted to the study's time unit. Left out, they are taken as they stand."));

  public static final Parameter FAILURE =
      text(
          FAILURE_CODE,
          "Code of a failure",
          "The status that means a failure, such as 1 or 0; or several, separated by commas. Write blank for an empty cell.");

  public static final Parameter PREVENTIVE =
      text(
          PREVENTIVE_CODE,
          "Code of a preventive action",
          "The event that means a preventive action, such as PM02; or several, separated by commas.");

  public static final Parameter END =
      text(
          END_CODE,
          "Code of the end",
          "The event that means the end of observation; or several, separated by commas.");

  public static final Parameter IGNORED =
      text(
          IGNORE_CODE,
          "Codes to leave out",
          "The events that neither repair nor renew a unit, such as an inspection, separated by commas.");

  private ReadOptions() {}

  public static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }

  public static Parameter choice(String name, String label, String meaning, String... choices) {
    return Parameter.of(Parameter.Type.CHOICE, name, label, meaning, choices).optional();
  }
}
